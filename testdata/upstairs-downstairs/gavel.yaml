version: 1
title: Upstairs/Downstairs
memory: 1 GiB
checker: {tolerance: 1e-6}
format: ../../generators/upstairs-downstairs/UpstairsDownstairsFormat.java
generator: ../../generators/upstairs-downstairs/UpstairsDownstairsGenerator.java
reference: ../../solutions/upstairs-downstairs/UpstairsDownstairs.java
brute: ../../solutions/upstairs-downstairs/UpstairsDownstairsBrute.java
brute-limits: N=1..5 K=1..6
datasets:
  small:
    points: 13
    time: 6 s
    tests:
      01-smallest: {draw: all=min}
      02-ties: {draw: T=max N=1..5 K=1..8 a=0..3 b=1..6 c=1..3}
      03-random: {draw: T=max K=1..20}
      04-extremes: {draw: T=max N=ends K=ends a=ends b=ends c=ends}
      05-short: {draw: T=max N=2..8 K=2..8 a=log b=log c=1..2}
      06-two-sided: {generate: two-sided 100 20 100}
      07-one-sided: {generate: one-sided 100 5 100}
      08-largest: {generate: two-sided 100 100 100}
  large:
    points: 17
    time: 12 s
    verdict: hidden
    tests:
      01-smallest: {draw: all=min a=max}
      02-ties: {draw: T=max N=1..5 K=1..8 a=0..3 b=1..6 c=1..3}
      03-random: {draw: T=max N=log K=log a=log b=log c=log}
      04-extremes: {draw: T=40 N=ends K=ends a=ends b=ends c=ends}
      05-short: {draw: T=max N=2..8 K=2..8 a=log b=log c=1..2}
      06-two-sided: {generate: two-sided 20 200 1000000}
      07-one-sided: {generate: one-sided 20 5 1000000}
      08-vanishing: {draw: T=10 N=1..3 K=max a=1000..9000 b=10000}
      09-largest: {generate: two-sided 100 10000 1000000}
solutions:
  ../../solutions/upstairs-downstairs/wrong/NeverSplits.java: WA
  ../../solutions/upstairs-downstairs/wrong/IgnoresCounts.java: WA
  ../../solutions/upstairs-downstairs/wrong/FiveDecimals.java: WA
  ../../solutions/upstairs-downstairs/wrong/SinglePrecision.java: WA
  ../../solutions/upstairs-downstairs/wrong/SmallOnly.java: {small: AC, large: RTE}
  ../../solutions/upstairs-downstairs/slow/EachSplitAfresh.java: {small: AC, large: TLE}
