#include <iostream>
#include <vector>

int main() {
    long a, b;
    std::cin >> a >> b;
    std::vector<long> huge(1L << 42);
    a += huge[b & 1];
    std::cout << a + b << "\n";
}
