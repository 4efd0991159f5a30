<!-- The project that pdenb builds, in a temporary folder, around the files of PdeNotebooks.Browser. -->
<Project Sdk="Microsoft.NET.Sdk.WebAssembly">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <AssemblyName>PdeNotebooks.Browser</AssemblyName>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
    <NuGetAudit>false</NuGetAudit>

    <!-- A cell may call anything, and the compiler reads plain assemblies. -->
    <PublishTrimmed>false</PublishTrimmed>
    <WasmEnableWebcil>false</WasmEnableWebcil>

    <!-- The same files on every machine, with or without the WebAssembly workload. -->
    <WasmBuildNative>false</WasmBuildNative>
    <WasmFingerprintAssets>false</WasmFingerprintAssets>
    <DebugType>none</DebugType>
    <PathMap>$(MSBuildProjectDirectory)=/src</PathMap>

    <CompressionEnabled>false</CompressionEnabled>
    <InvariantGlobalization>true</InvariantGlobalization>
    <PredefinedCulturesOnly>false</PredefinedCulturesOnly>
    <SatelliteResourceLanguages>en</SatelliteResourceLanguages>
    <UseSystemResourceKeys>false</UseSystemResourceKeys>
  </PropertyGroup>

  <ItemGroup>
    <PackageReference Include="PdeNotebooks.Interactive" Version="[$(LibraryVersion)]" />
  </ItemGroup>

  <Target Name="CopyNotices" AfterTargets="Publish">
    <Copy SourceFiles="%(ResolvedRuntimePack.PackageDirectory)/THIRD-PARTY-NOTICES.TXT" DestinationFolder="$(PublishDir)wwwroot/_framework" />
  </Target>
</Project>
