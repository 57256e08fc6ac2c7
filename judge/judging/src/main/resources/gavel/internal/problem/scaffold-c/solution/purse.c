void add(int *purse, int amount) {
    *purse += amount;
}

int pay(int *purse, int amount) {
    if (amount > *purse) return 0;
    *purse -= amount;
    return 1;
}
