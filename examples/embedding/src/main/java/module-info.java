/** A project of its own that embeds rbc. */
module com.example.capital {
    requires dev.rbc.study;
}
