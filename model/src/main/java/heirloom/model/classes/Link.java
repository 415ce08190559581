package heirloom.model.classes;

import heirloom.model.modules.Declaration;
import heirloom.model.modules.Word;

/** One direct parent, and the word of the declaration that names it. */
public record Link(String parent, Declaration declaration, Word word) {}
