<package xmlns="http://www.lovullo.com/rater"
         title="Externs">
  Declarations of what another package of the program defines.

  <template name="_classify-extern_" desc="Declare a class and, if named, its value">
    <param name="@as@" desc="Name of the class" />
    <param name="@yields@" desc="Name of its value"><text /></param>
    <param name="@dim@" desc="Its dimension"><text>1</text></param>

    <extern name=":class:{@as@}" type="class" dim="@dim@" yields="@yields@" />
    <unless name="@yields@" eq="">
      <extern name="@yields@" type="cgen" dtype="boolean" dim="@dim@" parent=":class:{@as@}" />
    </unless>
  </template>

  <template name="_rate-each-extern_" desc="Declare a generator, its total, or both">
    <param name="@generates@" desc="Name of the generator"><text /></param>
    <param name="@yields@" desc="Name of the total"><text /></param>

    <unless name="@generates@" eq=""><extern name="@generates@" type="gen" dtype="float" dim="1" /></unless>
    <unless name="@yields@" eq=""><extern name="@yields@" type="rate" dtype="float" dim="0" /></unless>
  </template>

  <template name="_rate-extern_" desc="Declare a rate">
    <param name="@yields@" desc="Name of the rate" />

    <extern name="@yields@" type="rate" dtype="float" dim="0" />
  </template>
</package>
