"""Speed and memory of `cargobot serve`, beside baselines measured in the same run."""
