import type { Subcommand } from "./subcommand.ts";

export const VERSION: string = "0.9.0";

const FLAG_COLUMNS = 16;

export function helpFor({ help, flags }: Subcommand): string {
  const rows = [
    ...Object.entries(flags).map((
      [name, { value = "", help }],
    ) => [`--${name} ${value}`, help]),
    ["-h, --help", "print this help"],
    ["-V, --version", "print the version"],
  ];
  const list = rows.map(([flag, help]) =>
    `  ${flag.padEnd(FLAG_COLUMNS)} ${help}\n`
  );
  return `${help.above}\n\nFlags:\n${list.join("")}\n${help.below}\n`;
}
