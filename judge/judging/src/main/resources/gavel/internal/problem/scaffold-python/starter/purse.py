class Purse:
    def __init__(self, coins):
        pass

    def coins(self):
        pass

    def add(self, amount):
        pass

    def pay(self, amount):
        pass
