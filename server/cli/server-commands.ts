import type { Command } from "@commander-js/extra-typings";
import { addCommand, examples, perform } from "./define.ts";

const DATA_DIR = ["--data-dir <folder>", "use the embedded database in this folder (DATA_DIR)"] as const;

export function addServerCommands(program: Command): void {
  program.commandsGroup("Run an installation:");

  addCommand(program, "serve", "Serve the pages, the API and sync on one port.")
    .option("-p, --port <port>", "the port; 0 takes any free one (PORT, or 3000)")
    .option("--host <address>", "the address to listen on (HOST, or every address)")
    .option(...DATA_DIR)
    .addHelpText(
      "after",
      examples("serve --port 8080 --data-dir ~/stackroom", "DATABASE_URL=postgres://localhost/theory stackroom serve"),
    )
    .action((flags) => perform(flags, async () => (await import("./commands/serve.ts")).serve(flags)));

  addCommand(program, "backup", "Write the whole installation into one file.")
    .argument("<file>", "a new file, or - for standard output")
    .option(...DATA_DIR)
    .addHelpText("after", examples("backup monday.backup", "backup - --data-dir old | stackroom restore -"))
    .action((file, flags) => perform(flags, async () => (await import("./commands/backup.ts")).backup(file, flags)));

  addCommand(program, "restore", "Fill an empty installation from a backup.")
    .argument("<file>", "the backup, or - for standard input")
    .option(...DATA_DIR)
    .addHelpText(
      "after",
      examples(
        "restore monday.backup --data-dir new",
        "DATABASE_URL=postgres://localhost/theory stackroom restore monday.backup",
      ),
    )
    .action((file, flags) => perform(flags, async () => (await import("./commands/backup.ts")).restore(file, flags)));

  addCommand(program, "reset-link", "Print a link for choosing a new password.")
    .argument("<email>", "the account's address")
    .option(...DATA_DIR)
    .addHelpText("after", examples("reset-link ada@example.edu"))
    .action((email, flags) =>
      perform(flags, async () => (await import("./commands/reset-link.ts")).resetLink(email, flags)),
    );
}
