package main

import (
	"bytes"
	"fmt"
	"net"
	"os"
	"os/exec"
	"strconv"
	"strings"
)

func depth(n int) int {
	if n == 0 {
		return 0
	}
	return 1 + depth(n-1)
}

func tell(_ interface{}, err error) {
	fmt.Println(map[bool]string{true: "allowed", false: "denied"}[err == nil])
}

func main() {
	var mode, word string
	fmt.Scan(&mode, &word)
	number, _ := strconv.Atoi(word)
	switch mode {
	case "spin":
		for {
		}
	case "flood":
		for {
			fmt.Println(strings.Repeat(word, 1000))
		}
	case "hold":
		kept := make([][]byte, number)
		for i := 0; i < number+600; i++ {
			kept[i%number] = bytes.Repeat([]byte{1}, 1<<20)
		}
		fmt.Println(len(kept))
	case "crash":
		fmt.Println([]int{1}[number])
	case "recurse":
		fmt.Println(depth(number))
	case "read":
		tell(os.Open(word))
	case "write":
		tell(os.Create(word))
	case "connect":
		tell(net.Dial("tcp", "127.0.0.1:"+word))
	case "spawn":
		tell(exec.Command(word).Output())
	}
}
