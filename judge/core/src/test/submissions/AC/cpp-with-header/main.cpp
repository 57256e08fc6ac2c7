#include "same.h"
#include <iostream>
#include <vector>

int main() {
    long a, b;
    std::cin >> a >> b;
    a = same(a);
    std::cout << a + b << "\n";
}
