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
const NEW_SELECTOR = '/:(has|dir|popover-open)\\b/';
const call = (names) => `CallExpression[callee.property.name=/^(${names})$/]`;
const untrusted = (path) => `:not([${path}.callee.name='trustedHtml'])`;
const USE_POLICY =
  'Trusted Types refuse a string here. Use setHtml, parseInert or trustedHtml from ngx-quire/document.';

const lacking = (what) => `The oldest browsers in docs/apps.md lack this. ${what}`;
const member = (object, names) =>
  `MemberExpression[object.name='${object}'][property.name=/^(${names})$/]`;

export const rules = {
  // The `lib` of tsconfig.json keeps out JavaScript after ES2023. The type checker lets these through.
  'oldest-browsers': forbidding({
    [member('AbortSignal', 'any')]: lacking('Use anySignal from ngx-quire/document.'),
    [call('toSorted|toReversed|toSpliced')]: lacking('Copy the array first.'),
    [member('URL', 'canParse|parse')]: lacking('Use new URL.'),
    'AssignmentExpression[left.property.name=/^(role|aria[A-Z].*)$/]': lacking('Use setAttribute.'),
    [`${call('checkVisibility|getHTML|moveBefore')}[optional=false]`]:
      lacking('Call it with ?.().'),
    'CallExpression[callee.name=/^(request|cancel)IdleCallback$/]': lacking('Use setTimeout.'),
    [`${call('matches|closest|querySelector(All)?')} > :matches(Literal[value=${NEW_SELECTOR}], TemplateLiteral:has(TemplateElement[value.raw=${NEW_SELECTOR}]))`]:
      lacking('They throw at such a selector.'),
  }),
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
