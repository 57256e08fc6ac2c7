#include <iostream>
#include <vector>

int main() {
    long a, b;
    std::cin >> a >> b;
    a += std::vector<long>().at(b);
    std::cout << a + b << "\n";
}
