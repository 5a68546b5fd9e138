import 'zone.js';

export {};
