/** Serves the test page with this header and the nonce `abc`. Returns a function that lists the violations so far. */
export async function enforce(policy: string, page) {
  // To Chromium, a page that a route has answered is not from this machine.
  await page.context().grantPermissions(['local-network-access']);
  await page.route('**/*?engine=*', async (route) => {
    const response = await route.fetch();
    const body = (await response.text())
      .replace(/ style="[^"]*"/g, '')
      .replace(/<(?:script|link)\b/g, '$& nonce="abc"');
    await route.fulfill({
      body,
      headers: { 'content-type': 'text/html', 'content-security-policy': policy },
    });
  });
  await page.addInitScript(() => {
    top.violations ??= [];
    addEventListener('securitypolicyviolation', ({ violatedDirective, sourceFile, sample }) =>
      top.violations.push(`${violatedDirective} ${sourceFile} ${sample}`),
    );
  });
  return () => page.evaluate(() => violations);
}
