version: 1
title: Best Stretch
time: 3 s
memory: 256 MiB
output: 1 MiB
time-factors: {java: 2}
source-size: 64 KiB
checker: {tolerance: 1e-6}
scoring: dataset
feedback: reason
format: InputFormat.java
generator: Values.java
reference: Solution.java
brute: Brute.java
brute-limits: N=1..8
datasets:
  small:
    points: 30
    scoring: test
    tests:
      01-smallest: {draw: all=min}
      02-ties: {draw: N=10..20 a=few}
      03-generated: {generate: 20 9}
  large:
    points: 70
    time: 4000 ms
    memory: 300 MB
    output: 2 MiB
    verdict: hidden
    tests:
      01-negative: {draw: N=max a=-1000000000..-1}
      02-magnitudes: {draw: N=max a=log}
      03-generated: {generate: 500 1000, generator: Values.java}
solutions:
  Brute.java: AC
  Wrong.java: {small: WA, large: [WA, RTE]}
