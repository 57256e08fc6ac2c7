void main() {
    String[] words = IO.readln().split(" ");
    IO.println(List.of(words).stream().mapToLong(Long::parseLong).sum());
}
