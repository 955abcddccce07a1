/** A Playwright reporter that prints what the measurements print, and failures, so that the table is unbroken. */
export default class RowsOnly {
  onStdOut(text) {
    process.stdout.write(text);
  }

  onError({ message }) {
    console.error(message);
  }

  onTestEnd({ title }, { errors }) {
    for (const { message } of errors) console.error(`${title}: ${message}`);
  }
}
