public class Broken {
    int missing = ;
}
