/* Does one thing to a purse of 10 coins, and prints what came of it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void add(int *purse, int amount);
int pay(int *purse, int amount);

int main(int count, char **words) {
    int purse = 10;
    if (count != 3) return 2;
    if (strcmp(words[1], "add") == 0) {
        add(&purse, atoi(words[2]));
    } else {
        printf("%s, ", pay(&purse, atoi(words[2])) ? "paid" : "refused");
    }
    printf("%d left\n", purse);
    return 0;
}
