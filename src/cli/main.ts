import { dispatch } from "./dispatch";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

dispatch(process.argv.slice(2)).then(
  ({ status, stdout, stderr }) => {
    if (stderr !== "") process.stderr.write(stderr);
    process.stdout.write(stdout);
    process.exitCode = status;
  },
  (error: unknown) => {
    // Not status 1, which a nightly job would take for a difference.
    console.error("bme-margin: unexpected fault; please report it.", error);
    process.exitCode = 3;
  },
);
