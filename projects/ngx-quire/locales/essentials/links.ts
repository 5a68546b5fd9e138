export const GERMAN: Readonly<Record<string, string>> = {
  'Open link': 'Link öffnen',
  'Copy link': 'Link kopieren',
  'Link copied': 'Link kopiert',
  'The browser did not allow copying. Copy the address from “Edit link”.':
    'Der Browser hat das Kopieren nicht erlaubt. Kopieren Sie die Adresse unter „Link bearbeiten“.',
  Position: 'Position',
  'In line': 'Im Text',
  'Left, with text around': 'Links, mit Textumfluss',
  'Right, with text around': 'Rechts, mit Textumfluss',
  Size: 'Größe',
  Small: 'Klein',
  Medium: 'Mittel',
  Large: 'Groß',
  'Original size': 'Originalgröße',
  'Other size…': 'Andere Größe…',
  Caption: 'Beschriftung',
  'Alternative text': 'Alternativtext',
  'For people who cannot see the picture. Leave it empty for mere decoration.':
    'Für Menschen, die das Bild nicht sehen können. Bei reiner Dekoration leer lassen.',
  'Replace picture': 'Bild ersetzen',
  'Remove picture': 'Bild entfernen',
  Video: 'Video',
  'Edit video': 'Video bearbeiten',
  'Remove video': 'Video entfernen',
  'The address of a video, or its code for embedding.':
    'Die Adresse eines Videos oder sein Einbettungscode.',
  'Enter the address of a video from one of these: {hosts}':
    'Geben Sie die Adresse eines Videos von einem dieser Anbieter ein: {hosts}',
  'This field does not allow videos.': 'In diesem Feld sind keine Videos erlaubt.',
};

export const CHINESE: Readonly<Record<string, string>> = {
  'Open link': '打开链接',
  'Copy link': '复制链接',
  'Link copied': '已复制链接',
  'The browser did not allow copying. Copy the address from “Edit link”.':
    '浏览器不允许复制。请在“编辑链接”中复制地址。',
  Position: '位置',
  'In line': '嵌入文字',
  'Left, with text around': '靠左，文字环绕',
  'Right, with text around': '靠右，文字环绕',
  Size: '大小',
  Small: '小',
  Medium: '中',
  Large: '大',
  'Original size': '原始大小',
  'Other size…': '其他大小…',
  Caption: '题注',
  'Alternative text': '替代文字',
  'For people who cannot see the picture. Leave it empty for mere decoration.':
    '供看不到图片的人使用。若图片仅作装饰，请留空。',
  'Replace picture': '替换图片',
  'Remove picture': '移除图片',
  Video: '视频',
  'Edit video': '编辑视频',
  'Remove video': '移除视频',
  'The address of a video, or its code for embedding.': '视频的地址或其嵌入代码。',
  'Enter the address of a video from one of these: {hosts}':
    '请输入来自以下网站的视频地址：{hosts}',
  'This field does not allow videos.': '此字段不允许插入视频。',
};

export const ARABIC: Readonly<Record<string, string>> = {
  'Open link': 'فتح الرابط',
  'Copy link': 'نسخ الرابط',
  'Link copied': 'تم نسخ الرابط',
  'The browser did not allow copying. Copy the address from “Edit link”.':
    'لم يسمح المتصفح بالنسخ. انسخ العنوان من «تعديل الرابط».',
  Position: 'الموضع',
  'In line': 'ضمن السطر',
  'Left, with text around': 'يسار، مع التفاف النص',
  'Right, with text around': 'يمين، مع التفاف النص',
  Size: 'الحجم',
  Small: 'صغير',
  Medium: 'متوسط',
  Large: 'كبير',
  'Original size': 'الحجم الأصلي',
  'Other size…': 'حجم آخر…',
  Caption: 'تسمية توضيحية',
  'Alternative text': 'النص البديل',
  'For people who cannot see the picture. Leave it empty for mere decoration.':
    'لمن لا يستطيعون رؤية الصورة. اتركه فارغًا إن كانت للزينة فقط.',
  'Replace picture': 'استبدال الصورة',
  'Remove picture': 'إزالة الصورة',
  Video: 'فيديو',
  'Edit video': 'تعديل الفيديو',
  'Remove video': 'إزالة الفيديو',
  'The address of a video, or its code for embedding.': 'عنوان فيديو أو رمز تضمينه.',
  'Enter the address of a video from one of these: {hosts}':
    'أدخل عنوان فيديو من أحد هذه المواقع: {hosts}',
  'This field does not allow videos.': 'لا يسمح هذا الحقل بمقاطع الفيديو.',
};
