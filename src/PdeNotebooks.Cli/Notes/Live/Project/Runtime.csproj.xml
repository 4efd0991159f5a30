<!-- The project that pdenb builds, in a temporary folder, around the files of PdeNotebooks.Browser. -->
<Project Sdk="Microsoft.NET.Sdk.WebAssembly">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <AssemblyName>PdeNotebooks.Browser</AssemblyName>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
    <NuGetAudit>false</NuGetAudit>

    <!-- Cells are compiled against these very files, so they stay plain assemblies, with their names and attributes. -->
    <WasmEnableWebcil>false</WasmEnableWebcil>
    <PublishTrimmed>true</PublishTrimmed>
    <TrimMode>full</TrimMode>
    <SuppressTrimAnalysisWarnings>true</SuppressTrimAnalysisWarnings>
    <TrimmerRemoveSymbols>true</TrimmerRemoveSymbols>
    <JsonSerializerIsReflectionEnabledByDefault>true</JsonSerializerIsReflectionEnabledByDefault>
    <_ExtraTrimmerArgs>--keep-metadata all --ignore-link-attributes true --substitutions Dropped.xml</_ExtraTrimmerArgs>

    <!-- The same files on every machine, with or without the WebAssembly workload. -->
    <WasmBuildNative>false</WasmBuildNative>
    <WasmFingerprintAssets>false</WasmFingerprintAssets>
    <DebugType>none</DebugType>
    <PathMap>$(MSBuildProjectDirectory)=/src</PathMap>

    <CompressionEnabled>false</CompressionEnabled>
    <InvariantGlobalization>true</InvariantGlobalization>
    <!-- Otherwise es-ES is taken for the invariant culture, and reads 0,5 as 5. -->
    <PredefinedCulturesOnly>true</PredefinedCulturesOnly>
    <SatelliteResourceLanguages>en</SatelliteResourceLanguages>
    <UseSystemResourceKeys>false</UseSystemResourceKeys>
  </PropertyGroup>

  <ItemGroup>
    <PackageReference Include="PdeNotebooks.Interactive" Version="[$(LibraryVersion)]" />
    <TrimmerRootDescriptor Include="Kept.xml" />
    <!-- Whole, as its licence asks. -->
    <TrimmerRootAssembly Include="CSparse" />
  </ItemGroup>

  <Target Name="CopyNotices" AfterTargets="Publish">
    <Copy SourceFiles="%(ResolvedRuntimePack.PackageDirectory)/THIRD-PARTY-NOTICES.TXT" DestinationFolder="$(PublishDir)wwwroot/_framework" />
  </Target>
</Project>
