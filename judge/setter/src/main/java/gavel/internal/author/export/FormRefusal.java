package gavel.internal.author.export;
/** One form of package cannot state the problem. Which others can is for {@link PackagePlan} to find out. */
final class FormRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The reason and the cure are whole sentences. The cure is a change to the problem. */
    FormRefusal(String reason, String cure) {
        super(reason + " " + cure);
    }
}
