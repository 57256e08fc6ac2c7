public class Purse {
