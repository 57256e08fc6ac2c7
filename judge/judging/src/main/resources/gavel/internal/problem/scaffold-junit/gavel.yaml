junit: tests
feedback: reason # students see each assertion's message
reference: solution
starter: [starter]
