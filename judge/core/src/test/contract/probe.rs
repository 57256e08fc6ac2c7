fn depth(n: usize) -> usize {
    if n == 0 {
        return 0;
    }
    let below = depth(n - 1);
    unsafe { std::ptr::read_volatile(&below) + 1 }
}

fn tell<T>(result: std::io::Result<T>) {
    println!("{}", if result.is_ok() { "allowed" } else { "denied" });
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let (mode, word) = line.trim().split_once(' ').unwrap();
    let number: usize = word.parse().unwrap_or(0);
    match mode {
        "spin" => loop {},
        "flood" => loop {
            println!("{}", word.repeat(1000));
        },
        "hold" => {
            let mut kept = vec![vec![1u8; 1 << 20]; number];
            for i in 0..600 {
                kept[i % number] = vec![1; 1 << 20];
            }
            println!("{}", kept.iter().map(|part| part[number] as usize).sum::<usize>());
        }
        "crash" => println!("{}", vec![1][number]),
        "recurse" => println!("{}", depth(number)),
        "read" => tell(std::fs::File::open(word)),
        "write" => tell(std::fs::File::create(word)),
        "connect" => tell(std::net::TcpStream::connect(("127.0.0.1", number as u16))),
        _ => tell(std::process::Command::new(word).status()),
    }
}
