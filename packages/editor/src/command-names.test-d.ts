import { expectTypeOf, test } from 'vitest';
import type { ArgumentsOf, CommandLine, CommandName, NoArguments } from './index';

declare module './index' {
  interface HostCommands {
    'Ring Bell': NoArguments;
  }
}

// The type check runs these.
test('the compiler knows the names of commands', () => {
  expectTypeOf<
    'Undo' | 'Input More Dots' | 'Octave Up' | 'Toggle Ornament' | 'Add Dynamic' | 'Set Tempo' | 'Ring Bell'
  >().toExtend<CommandName>();
  expectTypeOf<'Undoo'>().not.toExtend<CommandLine>();
});

test('the compiler knows their arguments', () => {
  expectTypeOf<'Set Keymap gsharp' | 'Append Measures 1' | 'Set Paper A4 landscape'>().toExtend<CommandLine>();
  expectTypeOf<'Set Keymap vim'>().not.toExtend<CommandLine>();
  expectTypeOf<'Add Line 8va' | 'Set Duration 16th'>().toExtend<CommandLine>();
  expectTypeOf<'Add Line 9va'>().not.toExtend<CommandLine>();
  expectTypeOf<'Undo twice'>().not.toExtend<CommandLine>();
  expectTypeOf<ArgumentsOf<'Go To Measure'>>().toEqualTypeOf<{ readonly count?: number }>();
});
