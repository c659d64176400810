package shelf.books;

public enum Genre {
    NOVEL("Novel"), POETRY("Poetry"), MANUAL("Manual");

    private final String title;

    Genre(String title) {
        this.title = title;
    }

    public String getTitle() {
        return title;
    }
}
