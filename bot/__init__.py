"""The running application: channels, desk, storage and the command line."""
