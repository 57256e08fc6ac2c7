command: make -s test
report: stdout
reference: solution
starter: [starter]
