package heirloom.app.prompt;

/** A button of a question, and what it does. */
public record Choice(String text, Runnable action) {}
