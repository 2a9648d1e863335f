/** All that the hunt knows of one language. languages.ts lists these records. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import type { Context } from "../context.ts";
import type { Build, Command, Environment } from "../types.ts";

export interface Language {
  readonly name: string;
  /** Those of its sources, the usual one first. */
  readonly extensions: readonly string[];
  /** Those of its headers and compiled files, which a command may need. */
  readonly otherExtensions?: readonly string[];
  readonly build: (job: BuildJob) => Build | Promise<Build>;
  /** The start of an error in its compiler's messages. Unset if they are all errors. */
  readonly compileError?: RegExp;
  /** The flags that a system needs to build a program as a judge's Linux would. */
  readonly systems?: Partial<Record<typeof Deno.build.os, SystemFlags>>;

  /** What a program prints when its stack overflows. */
  readonly stackOverflow?: RegExp;
  /** What it prints when it cannot allocate on the heap. */
  readonly fullHeap?: RegExp;
  /** What it prints when an error ends one thread, and the others go on. */
  readonly threadError?: RegExp;
  /** The error at its own limit on calls, and the function that raises that limit. */
  readonly recursionLimit?: {
    readonly error: RegExp;
    readonly raisedBy: string;
  };

  /** Variables for every run, since a command may be in this language. */
  readonly env?: Environment;
  /** The variables that hold its garbage collector to the judge's memory. */
  readonly collectorLimits?: () => Environment;
  readonly runtime?: Runtime;
}

interface SystemFlags {
  readonly flags: readonly string[];
  /** The stack that they build into a program. */
  readonly stackMegabytes: number;
}

/** An interpreter or a virtual machine. */
export interface Runtime {
  /** The names of its command, with no extension. */
  readonly names: RegExp;
  /** The arguments that make it start, and do nothing. */
  readonly emptyProgram: readonly string[];
  /** What it prints if it cannot find a module or a class. */
  readonly missingModule: RegExp;
  /** What it prints if it cannot load a program for another reason. */
  readonly loadErrors: readonly RegExp[];
  /** Its process may use this many times the judge's memory. By default 1. */
  readonly memoryFactor?: number;
  /** Returns the likely cause of too much memory in this command, if one is known. */
  readonly explainMemory?: (command: Command) => string | undefined;
}

/** A source, and where it is built. */
export interface BuildJob {
  readonly language: Language;
  /** The language's flags for this system. Most systems need none. */
  readonly systemFlags: readonly string[];
  readonly source: Source;
  /** An empty scratch folder for the compiler's output. */
  readonly folder: string;
  readonly context: Context;
}

export interface Source {
  /** Its path, as the user wrote it. */
  readonly path: string;
  /** The path of a copy, which is alone in its folder. */
  readonly copy: string;
  readonly text: string;
}

export const STACK_BYTES: number = JUDGE_MEGABYTES * 2 ** 20;

/** Apple's linker reads a size as hexadecimal. 512 MB is the most that it allows. */
export const STACK_IN_HEX: string = `0x${STACK_BYTES.toString(16)}`;
