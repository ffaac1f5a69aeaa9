export default {
  turbopack: { rules: { '*.xml': { loaders: ['unplugin-tame/loader'], as: '*.js' } } },
};
