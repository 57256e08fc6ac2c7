void add(int *purse, int amount) {
}

int pay(int *purse, int amount) {
    return 0;
}
