<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Territories">
  <import package="/rater/core/base" export="true" />

  What the packages made from territory files apply.

  <template name="_terr-code_" desc="The code of a territory at each location in it">
    <param name="@class@" desc="Class of the territory" />
    <param name="@code@" desc="Literal code" />
    <param name="@generates@" desc="Name of the result" />
    <param name="@yields@" desc="Name of the total"><text>_</text><param-value name="@generates@" /></param>

    <t:rate-each class="@class@" generates="@generates@" yields="@yields@" index="__k" __desc="Code of {@class@}">
      <c:const value="@code@" desc="Territory code" />
    </t:rate-each>
  </template>
</package>
