/** Like `no-restricted-syntax`, which a file can have only one list for. */
const forbidding = (messages) => ({
  create: (context) =>
    Object.fromEntries(
      Object.entries(messages).map(([selector, message]) => [
        selector,
        (node) => context.report({ node, message }),
      ]),
    ),
});

const HTML_PROPERTY = '/^(innerHTML|outerHTML|srcdoc)$/';
const call = (names) => `CallExpression[callee.property.name=/^(${names})$/]`;
const untrusted = (path) => `:not([${path}.callee.name='trustedHtml'])`;
const USE_POLICY =
  'Trusted Types refuse a string here. Use setHtml, parseInert or trustedHtml from ngx-quire/document.';

export const rules = {
  'trusted-sinks': forbidding({
    [`AssignmentExpression[left.property.name=${HTML_PROPERTY}]${untrusted('right')}`]: USE_POLICY,
    [`ObjectExpression > Property[key.name=${HTML_PROPERTY}]${untrusted('value')}`]: USE_POLICY,
    [call('parseFromString|createContextualFragment|setHTMLUnsafe|parseHTMLUnsafe') +
    untrusted('arguments.0')]: USE_POLICY,
    [`${call('write|writeln')}[callee.object.name=/^(document|page)$/]${untrusted('arguments.0')}`]:
      USE_POLICY,
    [call('insertAdjacentHTML') + untrusted('arguments.1')]: USE_POLICY,
    [`${call('execCommand')}[arguments.0.value='insertHTML']${untrusted('arguments.2')}`]:
      USE_POLICY,
    [call('bypassSecurityTrust.*')]:
      "This needs Angular's unsafe-bypass policy. Use setHtml from ngx-quire/document.",
    'NewExpression[callee.name=/^(Worker|SharedWorker|Function)$/]':
      "Quire's Trusted Types policy makes no scripts.",
    [`${call('setAttribute')}[arguments.0.value='style']`]:
      'A CSP refuses this. Use element.style, or setAttribute from ngx-quire/document.',
  }),
};
