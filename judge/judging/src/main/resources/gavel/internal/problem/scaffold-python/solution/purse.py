class Purse:
    def __init__(self, coins):
        self.held = coins

    def coins(self):
        return self.held

    def add(self, amount):
        self.held += amount

    def pay(self, amount):
        if amount > self.held:
            return False
        self.held -= amount
        return True
