version: 1
title: Dining
time: 1 s
time-factors: {java: 2}
memory: 256 MiB
source-size: 50000 B
checker: {program: ../../generators/dining/DiningChecker.java}
format: ../../generators/dining/DiningFormat.java
generator: ../../generators/dining/DiningGenerator.java
reference: ../../solutions/dining/Dining.java
brute: ../../solutions/dining/DiningBrute.java
brute-limits: N=1..7
datasets:
  small:
    points: 30
    tests:
      01-smallest: {draw: all=min}
      02-ties: {draw: T=max N=2..8 A=few}
      03-random: {draw: T=max}
      04-extremes: {draw: T=max N=max D=ends K=ends A=ends}
      05-unlikely: {draw: T=max N=max A=0.75..0.76}
      06-favourites: {generate: favourites 8}
      07-equal-sums: {generate: equal-sums 8}
      08-tight: {draw: T=max N=max D=2..7 K=min}
  large:
    points: 70
    tests:
      01-smallest: {draw: all=min A=max}
      02-ties: {draw: T=max A=few}
      03-random: {draw: T=max}
      04-extremes: {draw: T=max N=max D=ends K=ends A=ends}
      05-unlikely: {draw: T=max N=max A=0.75..0.755}
      06-favourites: {generate: favourites 50}
      07-equal-sums: {generate: equal-sums 50}
      08-tight: {draw: T=max N=max D=2..49 K=min}
      09-largest: {draw: T=max N=max D=max K=max}
solutions:
  ../../solutions/dining/wrong/Greedy.java: WA
  ../../solutions/dining/wrong/LeavesDaysEmpty.java: WA
  ../../solutions/dining/wrong/LargestSum.java: WA
  ../../solutions/dining/wrong/RightValueAnyPlan.java: WA
  ../../solutions/dining/DiningBrute.java: {small: AC, large: TLE}
