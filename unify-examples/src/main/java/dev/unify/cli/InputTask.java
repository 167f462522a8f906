package dev.unify.cli;

import dev.unify.cli.input.Input;
import dev.unify.cli.input.VariablesOption;
import picocli.CommandLine.Mixin;

/** A subcommand that reads terms, types or a program. */
abstract class InputTask extends Task {
  @Mixin Input input = new Input();
  @Mixin VariablesOption variables = new VariablesOption();
}
