export const HOSTS = {};

export const TOOLS = {};
