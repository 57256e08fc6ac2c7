const fs = require("fs");
const [mode, word] = fs.readFileSync("/dev/stdin", "utf8").trim().split(" ");
const depth = n => n === 0 ? 0 : 1 + depth(n - 1);

function tries(action) {
  try {
    action();
    console.log("allowed");
  } catch (e) {
    console.log("denied");
  }
}

while (mode === "spin");
while (mode === "flood") console.log(word.repeat(1000));
if (mode === "hold") {
  const kept = [];
  for (let i = 0; i < +word + 600; i++) kept[i % word] = new Array(1 << 17).fill(0.5);
  console.log(kept.length);
}
if (mode === "crash") console.log([1][word].length);
if (mode === "recurse") console.log(depth(+word));
if (mode === "read") tries(() => fs.readFileSync(word));
if (mode === "write") tries(() => fs.writeFileSync(word, "x"));
if (mode === "spawn") tries(() => require("child_process").execFileSync(word));
if (mode === "connect") {
  require("net").connect(+word, "127.0.0.1", () => console.log("allowed")).on("error", () => console.log("denied"));
}
