# Both ends of each range of annex 5, in its order. At the base rate 10,000,000 costs 240.

- name: The lowest coefficient for partial_cover
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {partial_cover: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for partial_cover
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {partial_cover: 1.0}}
  expect: {premium: "240.00"}

- name: The lowest coefficient for staff_dishonesty
  working: 240 x 1.0 is 240.00.
  given:
    cargo: [cash]
    sum_insured: 10000000
    extras: [staff_dishonesty]
    factors: {staff_dishonesty: 1.0}
  expect: {premium: "240.00"}

- name: The highest coefficient for staff_dishonesty
  working: 240 x 4.0 is 960.00.
  given:
    cargo: [cash]
    sum_insured: 10000000
    extras: [staff_dishonesty]
    factors: {staff_dishonesty: 4.0}
  expect: {premium: "960.00"}

- name: The lowest coefficient for unforeseen_losses
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {unforeseen_losses: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for unforeseen_losses
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {unforeseen_losses: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for carriage_conditions
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {carriage_conditions: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for carriage_conditions
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {carriage_conditions: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for cover_start
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {cover_start: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for cover_start
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {cover_start: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for valuables
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {valuables: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for valuables
  working: 240 x 5.0 is 1200.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {valuables: 5.0}}
  expect: {premium: "1200.00"}

- name: The lowest coefficient for turnover
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {turnover: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for turnover
  working: 240 x 4.0 is 960.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {turnover: 4.0}}
  expect: {premium: "960.00"}

- name: The lowest coefficient for vehicles
  working: 240 x 0.7 is 168.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {vehicles: 0.7}}
  expect: {premium: "168.00"}

- name: The highest coefficient for vehicles
  working: 240 x 4.0 is 960.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {vehicles: 4.0}}
  expect: {premium: "960.00"}

- name: The lowest coefficient for staff
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {staff: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for staff
  working: 240 x 1.5 is 360.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {staff: 1.5}}
  expect: {premium: "360.00"}

- name: The lowest coefficient for security
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {security: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for security
  working: 240 x 1.5 is 360.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {security: 1.5}}
  expect: {premium: "360.00"}

- name: The lowest coefficient for route
  working: 240 x 0.7 is 168.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {route: 0.7}}
  expect: {premium: "168.00"}

- name: The highest coefficient for route
  working: 240 x 3.0 is 720.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {route: 3.0}}
  expect: {premium: "720.00"}

- name: The lowest coefficient for abroad
  working: 240 x 0.7 is 168.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {abroad: 0.7}}
  expect: {premium: "168.00"}

- name: The highest coefficient for abroad
  working: 240 x 3.0 is 720.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {abroad: 3.0}}
  expect: {premium: "720.00"}

- name: The lowest coefficient for crew_size
  working: 240 x 0.8 is 192.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {crew_size: 0.8}}
  expect: {premium: "192.00"}

- name: The highest coefficient for crew_size
  working: 240 x 1.2 is 288.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {crew_size: 1.2}}
  expect: {premium: "288.00"}

- name: The lowest coefficient for lifted_exclusions
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {lifted_exclusions: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for lifted_exclusions
  working: 240 x 4.5 is 1080.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {lifted_exclusions: 4.5}}
  expect: {premium: "1080.00"}

- name: The lowest coefficient for lifted_storage_exclusions
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {lifted_storage_exclusions: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for lifted_storage_exclusions
  working: 240 x 4.0 is 960.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {lifted_storage_exclusions: 4.0}}
  expect: {premium: "960.00"}

- name: The lowest coefficient for added_exclusions
  working: 240 x 0.8 is 192.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {added_exclusions: 0.8}}
  expect: {premium: "192.00"}

- name: The highest coefficient for added_exclusions
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {added_exclusions: 1.0}}
  expect: {premium: "240.00"}

- name: The lowest coefficient for total_sum
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {total_sum: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for total_sum
  working: 240 x 5.0 is 1200.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {total_sum: 5.0}}
  expect: {premium: "1200.00"}

- name: The lowest coefficient for sum_basis
  working: 240 x 0.9 is 216.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {sum_basis: 0.9}}
  expect: {premium: "216.00"}

- name: The highest coefficient for sum_basis
  working: 240 x 1.4 is 336.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {sum_basis: 1.4}}
  expect: {premium: "336.00"}

- name: The lowest coefficient for sub_limits
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {sub_limits: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for sub_limits
  working: 240 x 5.0 is 1200.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {sub_limits: 5.0}}
  expect: {premium: "1200.00"}

- name: The lowest coefficient for franchise
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {franchise: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for franchise
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {franchise: 1.0}}
  expect: {premium: "240.00"}

- name: The lowest coefficient for franchise_terms
  working: 240 x 0.8 is 192.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {franchise_terms: 0.8}}
  expect: {premium: "192.00"}

- name: The highest coefficient for franchise_terms
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {franchise_terms: 1.0}}
  expect: {premium: "240.00"}

- name: The lowest coefficient for sum_currency
  working: 240 x 0.9 is 216.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {sum_currency: 0.9}}
  expect: {premium: "216.00"}

- name: The highest coefficient for sum_currency
  working: 240 x 3.0 is 720.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {sum_currency: 3.0}}
  expect: {premium: "720.00"}

- name: The lowest coefficient for premium_currency
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {premium_currency: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for premium_currency
  working: 240 x 3.0 is 720.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {premium_currency: 3.0}}
  expect: {premium: "720.00"}

- name: The lowest coefficient for loss_history
  working: 240 x 0.8 is 192.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {loss_history: 0.8}}
  expect: {premium: "192.00"}

- name: The highest coefficient for loss_history
  working: 240 x 3.5 is 840.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {loss_history: 3.5}}
  expect: {premium: "840.00"}

- name: The lowest coefficient for instalments
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {instalments: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for instalments
  working: 240 x 3.5 is 840.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {instalments: 3.5}}
  expect: {premium: "840.00"}

- name: The lowest coefficient for non_payment_terms
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {non_payment_terms: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for non_payment_terms
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {non_payment_terms: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for entry_into_force
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {entry_into_force: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for entry_into_force
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {entry_into_force: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for term
  working: 240 x 1/365 is 0.66.
  given: {cargo: [cash], sum_insured: 10000000, factors: {term: 0.00273973}}
  expect: {premium: "0.66"}

- name: The highest coefficient for term
  working: 240 x 3.0 is 720.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {term: 3.0}}
  expect: {premium: "720.00"}

- name: The lowest coefficient for refund_terms
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {refund_terms: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for refund_terms
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {refund_terms: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for notice_terms
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {notice_terms: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for notice_terms
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {notice_terms: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for cost_terms
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {cost_terms: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for cost_terms
  working: 240 x 3.0 is 720.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {cost_terms: 3.0}}
  expect: {premium: "720.00"}

- name: The lowest coefficient for indemnity_terms
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {indemnity_terms: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for indemnity_terms
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {indemnity_terms: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for decision_terms
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {decision_terms: 1.0}}
  expect: {premium: "240.00"}

- name: The highest coefficient for decision_terms
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {decision_terms: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for payment_terms
  working: 240 x 0.8 is 192.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {payment_terms: 0.8}}
  expect: {premium: "192.00"}

- name: The highest coefficient for payment_terms
  working: 240 x 2.1 is 504.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {payment_terms: 2.1}}
  expect: {premium: "504.00"}

- name: The lowest coefficient for transport
  working: 240 x 0.1 is 24.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {transport: 0.1}}
  expect: {premium: "24.00"}

- name: The highest coefficient for transport
  working: 240 x 4.0 is 960.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {transport: 4.0}}
  expect: {premium: "960.00"}

- name: The lowest coefficient for packing
  working: 240 x 0.7 is 168.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {packing: 0.7}}
  expect: {premium: "168.00"}

- name: The highest coefficient for packing
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {packing: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for transshipment
  working: 240 x 0.8 is 192.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {transshipment: 0.8}}
  expect: {premium: "192.00"}

- name: The highest coefficient for transshipment
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {transshipment: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for cover_period
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {cover_period: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for cover_period
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {cover_period: 2.0}}
  expect: {premium: "480.00"}

- name: The lowest coefficient for underinsurance
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {underinsurance: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for underinsurance
  working: 240 x 1.0 is 240.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {underinsurance: 1.0}}
  expect: {premium: "240.00"}

- name: The lowest coefficient for expert_view
  working: 240 x 0.5 is 120.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {expert_view: 0.5}}
  expect: {premium: "120.00"}

- name: The highest coefficient for expert_view
  working: 240 x 2.0 is 480.00.
  given: {cargo: [cash], sum_insured: 10000000, factors: {expert_view: 2.0}}
  expect: {premium: "480.00"}
