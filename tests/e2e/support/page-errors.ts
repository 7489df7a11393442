/** Collects what the page logs as an error, breaches of its content security policy included. */
export function watchErrors(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return errors;
}
