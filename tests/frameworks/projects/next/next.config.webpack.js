import tame from 'unplugin-tame/webpack';

export default { webpack: (config) => ({ ...config, plugins: [...config.plugins, tame()] }) };
