// Claude Code with a model that is bought from a cloud. Each takes one API key, so the broker can hold it.
import type { ClaudeProvider } from '../../../domain/config/model-access.js';
import type { Environment } from '../../child-process/environment.js';
import type { PackagedAdapter } from '../adapter.js';
import { claude } from './claude.js';

interface Cloud {
  keyVariable: string;
  baseUrlVariable: string;
  api: string;
  env: Environment;
}

function cloudOf(provider: ClaudeProvider): Cloud {
  if ('bedrock' in provider) {
    return {
      keyVariable: 'AWS_BEARER_TOKEN_BEDROCK',
      baseUrlVariable: 'ANTHROPIC_BEDROCK_BASE_URL',
      api: `https://bedrock-runtime.${provider.bedrock}.amazonaws.com`,
      env: { CLAUDE_CODE_USE_BEDROCK: '1', AWS_REGION: provider.bedrock, AWS_EC2_METADATA_DISABLED: 'true' },
    };
  }
  return {
    keyVariable: 'ANTHROPIC_FOUNDRY_API_KEY',
    baseUrlVariable: 'ANTHROPIC_FOUNDRY_BASE_URL',
    api: `https://${provider.foundry}.services.ai.azure.com/anthropic`,
    env: { CLAUDE_CODE_USE_FOUNDRY: '1' },
  };
}

export function claudeOn(provider: ClaudeProvider): PackagedAdapter {
  const { keyVariable, baseUrlVariable, api, env } = cloudOf(provider);
  return {
    ...claude,
    keyVariables: [keyVariable],
    baseUrlVariable,
    login: undefined,
    api: ({ baseUrl }) => baseUrl ?? api,
    launch(call) {
      const launch = claude.launch({ ...call, key: undefined, baseUrl: undefined });
      const access = { [baseUrlVariable]: call.baseUrl ?? api, ...(call.key && { [keyVariable]: call.key }) };
      return { ...launch, env: { ...launch.env, ...env, ...access } };
    },
  };
}
