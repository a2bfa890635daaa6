# yaml-language-server: $schema=../order.schema.json
id: ord-1003
placedAt: 2026-03-03T08:00:00Z
customer: { name: Example Hotel, email: kitchen@example.com }
items:
  - &flour { sku: FLOUR-25, quantity: 10, price: 18.5 }
  - { <<: *flour, sku: RYE-25 }
payment: { method: invoice, dueOn: 2026-04-02 }
