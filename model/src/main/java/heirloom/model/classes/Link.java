package heirloom.model.classes;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Word;

/** One direct parent, and the word of the declaration that names it. */
public record Link(String parent, Declaration declaration, Word word) {}
