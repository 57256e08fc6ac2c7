import java.util.*;

public class Lab1
{
  public static void main(String[] a)
  {
    Scanner s = new Scanner(System.in);
    int[] arr = new int[s.nextInt()];
    int bad = 0;
    for (int k = 0; k < arr.length; k++)
    {
      arr[k] = s.nextInt();
      if (!(arr[k] > 50)) { bad = bad + 1; }
    }
    order(arr);
    float two = arr[arr.length/2] + arr[arr.length-1-arr.length/2];
    System.out.println("Best: " + arr[arr.length-1]);
    System.out.println("Median: " + two/2);
    System.out.println("Passed: " + (arr.length-bad));
  }

  // moves the bigest mark to the end, again and again
  private static void order(int[] arr)
  {
    for (int last = arr.length-1; last > 0; last--)
    {
      int top = 0;
      for (int k = 1; k <= last; k++)
        if (arr[k] > arr[top]) { top = k; }
      int tmp = arr[last];
      arr[last] = arr[top];
      arr[top] = tmp;
    }
  }
}
