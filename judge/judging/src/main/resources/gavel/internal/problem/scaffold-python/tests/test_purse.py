import unittest

from purse import Purse


class PurseTest(unittest.TestCase):
    def setUp(self):
        self.purse = Purse(10)

    def test_starts_with_its_coins(self):
        self.assertEqual(self.purse.coins(), 10)

    def test_adds_coins(self):
        self.purse.add(5)
        self.assertEqual(self.purse.coins(), 15)

    def test_pays_all_that_it_holds(self):
        self.assertIs(self.purse.pay(10), True)
        self.assertEqual(self.purse.coins(), 0)

    def test_refuses_to_pay_more(self):
        self.assertIs(self.purse.pay(11), False)
        self.assertEqual(self.purse.coins(), 10)
