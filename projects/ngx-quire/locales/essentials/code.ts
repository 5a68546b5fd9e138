export const GERMAN: Readonly<Record<string, string>> = {
  'Task list': 'Aufgabenliste',
  'Task done': 'Aufgabe erledigt',
  'Task not done': 'Aufgabe nicht erledigt',
  Language: 'Sprache',
  'Plain text': 'Reiner Text',
  'Copy code': 'Code kopieren',
  'Code copied': 'Code kopiert',
  'The code could not be copied.': 'Der Code konnte nicht kopiert werden.',
};

export const CHINESE: Readonly<Record<string, string>> = {
  'Task list': '任务列表',
  'Task done': '任务已完成',
  'Task not done': '任务未完成',
  Language: '语言',
  'Plain text': '纯文本',
  'Copy code': '复制代码',
  'Code copied': '已复制代码',
  'The code could not be copied.': '无法复制代码。',
};

export const ARABIC: Readonly<Record<string, string>> = {
  'Task list': 'قائمة مهام',
  'Task done': 'المهمة منجزة',
  'Task not done': 'المهمة غير منجزة',
  Language: 'اللغة',
  'Plain text': 'نص عادي',
  'Copy code': 'نسخ الشيفرة',
  'Code copied': 'تم نسخ الشيفرة',
  'The code could not be copied.': 'تعذّر نسخ الشيفرة.',
};
