unit: tests
reference: solution
starter: [starter]
